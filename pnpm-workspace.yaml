packages:
  - app
  - e2e
  - packages/*
