"""The rule engine, and one folder of YAML rules for each standard."""
