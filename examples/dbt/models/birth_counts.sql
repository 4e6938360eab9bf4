-- Only the years that a batch touches are counted again. Everything else comes from these counts.
{{ tfrsql.incremental_births(source('registry', 'births'), loaded_at='batch', by=['region']) }}
