FROM python:3.11-slim-bookworm

# Pango draws the PDFs. Noto has the scripts of all the member countries.
RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-core fonts-noto-cjk \
    && rm -r /var/lib/apt/lists/*

COPY . /tmp/source
RUN pip install --no-cache-dir -c /tmp/source/constraints.txt /tmp/source \
    && rm -r /tmp/source \
    && useradd --system --uid 10001 --create-home actcalc \
    && install -d -o actcalc /data

USER 10001
ENV ACTCALC_DATA_DIR=/data PYTHONUNBUFFERED=1
VOLUME /data
WORKDIR /data
EXPOSE 8000
CMD ["actcalc", "serve", "--host", "0.0.0.0"]
