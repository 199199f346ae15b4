# UNTESTED: this file has never been built. Its context is the top of the checkout.
FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN CGO_ENABLED=0 make build

FROM debian:bookworm-slim
# The data can be opened only by the major version that made it: see docs/backup.md before changing this.
RUN apt-get update \
 && apt-get install -y --no-install-recommends ca-certificates curl postgresql-15 tzdata \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --user-group --home-dir /var/lib/cairn cairn \
 && install -d -o cairn -g cairn -m 0700 /var/lib/cairn
COPY --from=build /src/bin/cairn /usr/local/bin/cairn
USER cairn
ENV CAIRN_DATA=/var/lib/cairn CAIRN_LISTEN=:8080 CAIRN_S3_LISTEN=:9000
VOLUME /var/lib/cairn
EXPOSE 8080 9000
HEALTHCHECK CMD curl --fail --silent http://127.0.0.1:8080/readyz
ENTRYPOINT ["cairn"]
CMD ["serve"]
