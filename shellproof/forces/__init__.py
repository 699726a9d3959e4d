"""Forces: reading them into our convention, and combining their cases."""
