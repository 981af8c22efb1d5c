# Two web nodes on PostgreSQL, behind a proxy that gets its own HTTPS certificate.
# Put DOMAIN, ACTCALC_SECRET_KEY and POSTGRES_PASSWORD in a file named .env first.
services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: actcalc
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put a password of letters and digits in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "actcalc"]
      interval: 5s
      retries: 12

  web1: &web
    build: .
    restart: unless-stopped
    environment:
      ACTCALC_SITE_URL: https://${DOMAIN:?put the name of the site in .env}
      ACTCALC_SECRET_KEY: ${ACTCALC_SECRET_KEY:?put 50 or more random characters in .env}
      DATABASE_URL: postgres://actcalc:${POSTGRES_PASSWORD}@database/actcalc
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy

  # A service of its own, and not a replica, so that the proxy can check each by name.
  web2: *web

  proxy:
    image: caddy:2
    restart: unless-stopped
    environment:
      DOMAIN: ${DOMAIN}
      NODES: web1:8000 web2:8000
    ports: ["80:80", "443:443"]
    volumes:
      - ./docs/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [web1, web2]

volumes:
  database:
  data:
  certificates:
