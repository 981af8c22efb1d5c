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

  web:
    build: .
    restart: unless-stopped
    deploy:
      replicas: 2
    environment:
      ACTCALC_SITE_URL: https://${DOMAIN:?put the name of the site in .env}
      ACTCALC_SECRET_KEY: ${ACTCALC_SECRET_KEY:?put 50 or more random characters in .env}
      DATABASE_URL: postgres://actcalc:${POSTGRES_PASSWORD}@database/actcalc
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy

  proxy:
    image: caddy:2
    restart: unless-stopped
    command: ["caddy", "reverse-proxy", "--from", "${DOMAIN}", "--to", "web:8000"]
    ports: ["80:80", "443:443"]
    volumes:
      - certificates:/data
    depends_on: [web]

volumes:
  database:
  data:
  certificates:
