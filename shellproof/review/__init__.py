"""Reviews of a submission, and differences between revisions."""
