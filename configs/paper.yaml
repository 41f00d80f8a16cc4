# The published sizes, sample counts and limits.
version: 1
base: paper
