"""What a calculation is made of: units, words, rules, checks and inputs."""
