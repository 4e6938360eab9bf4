-- The registry is read once. Everything else comes from these counts.
{{ tfrsql.births(ref('births'), by=['region']) }}
