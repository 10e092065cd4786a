# Lintel on PostgreSQL alone. Its settings go in docker/.env: see docs/operations.md.
name: lintel

x-lintel: &lintel
  build: { context: .., dockerfile: docker/Dockerfile }
  env_file: .env
  environment:
    DATABASE_URL: postgres://lintel:${POSTGRES_PASSWORD:?Set it in docker/.env}@postgres:5432/lintel
    # Open to the other containers, for Prometheus. It is not published.
    LINTEL_MONITOR_HOST: 0.0.0.0
  depends_on:
    postgres: { condition: service_healthy }
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

services:
  api:
    <<: *lintel
    command: [node, dist/apps/api/src/main.js]
    ports: ['127.0.0.1:4000:4000']
    volumes: ['keys:/app/keys']

  engine:
    <<: *lintel
    command: [node, dist/apps/engine/src/main.js]

  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: lintel
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in docker/.env}
    volumes: ['postgres:/var/lib/postgresql']
    shm_size: 256mb
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=lintel]
      interval: 5s
      retries: 20
    restart: unless-stopped

volumes:
  keys:
  postgres:
