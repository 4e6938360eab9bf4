"""The same work without tfrsql, as a user of each library would write it."""
