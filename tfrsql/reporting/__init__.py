"""The HTML report: inputs -> figures -> sentences, charts and tables -> page."""
