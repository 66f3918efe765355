"""The site: receiving, foundations, surveys, joints, the daily log and the hand-over."""
