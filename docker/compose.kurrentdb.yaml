# Added to compose.yaml, this keeps the events in KurrentDB. The node has no TLS and no passwords, so it is not published.
x-on-kurrentdb: &on-kurrentdb
  environment:
    KURRENTDB_URL: kurrentdb://kurrentdb:2113?tls=false
  depends_on:
    kurrentdb: { condition: service_healthy }

services:
  api: *on-kurrentdb
  engine: *on-kurrentdb

  kurrentdb:
    image: kurrentplatform/kurrentdb:26.1.1
    environment:
      KURRENTDB_CLUSTER_SIZE: '1'
      KURRENTDB_INSECURE: 'true'
    volumes: ['kurrentdb:/var/lib/kurrentdb']
    healthcheck:
      test: [CMD, curl, --fail, --silent, 'http://127.0.0.1:2113/health/live']
      interval: 5s
      retries: 20
    restart: unless-stopped

volumes:
  kurrentdb:
