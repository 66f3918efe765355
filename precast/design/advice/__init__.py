"""What would make a failed piece pass, found by running its checks again."""
