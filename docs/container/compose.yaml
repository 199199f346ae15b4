# UNTESTED: this file has never been run.
name: cairn
services:
  cairn:
    build:
      context: ../..
      dockerfile: docs/container/Dockerfile
    ports:
      - "127.0.0.1:8080:8080"
      - "127.0.0.1:9000:9000"
    environment: # These are the defaults. Every variable is in docs/reference.md.
      CAIRN_SOFT_DELETE: 7d
      CAIRN_VERSIONING: optional
    volumes:
      - data:/var/lib/cairn
    init: true # Reaps PostgreSQL's processes if their parent dies.
    shm_size: 256m
    stop_grace_period: 3m # Requests finish first, and then PostgreSQL stops.
    restart: unless-stopped
volumes:
  data:
