"""What every PDF is built from."""
