"""Steel required, nominal strength, and proposed reinforcement."""
