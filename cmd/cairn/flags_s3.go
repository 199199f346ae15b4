package main

import (
	"fmt"
	"net"
	"net/url"
	"regexp"
	"strconv"
	"strings"
)

// S3Flags say where the S3 endpoint is. Their names are spelled out, since kong would split them after the S.
type S3Flags struct {
	S3Listen listenAddress `name:"s3-listen" env:"CAIRN_S3_LISTEN" default:"127.0.0.1:9000" placeholder:"HOST:PORT" help:"Address of the S3 endpoint."`
	S3Domain string        `name:"s3-domain" env:"CAIRN_S3_DOMAIN" placeholder:"NAME" help:"Also serve each bucket at BUCKET.NAME."`
	S3URL    string        `name:"s3-url" env:"CAIRN_S3_URL" placeholder:"URL" help:"Where clients reach the S3 endpoint, for the settings that the console shows."`
}

var domainPattern = regexp.MustCompile(`^(?i)[a-z0-9_-]+(\.[a-z0-9_-]+)*$`)

func (f S3Flags) validate() error {
	if f.S3Domain != "" && (!domainPattern.MatchString(f.S3Domain) || net.ParseIP(f.S3Domain) != nil) {
		return fmt.Errorf("--s3-domain %q is not a host name without a port, such as s3.example.com", f.S3Domain)
	}
	if f.S3URL != "" && !isOrigin(strings.TrimSuffix(f.S3URL, "/")) {
		return fmt.Errorf("--s3-url %q is not an address without a path, such as https://s3.example.com", f.S3URL)
	}
	return nil
}

func isOrigin(text string) bool {
	parsed, err := url.Parse(text)
	if err != nil || (text != "http://"+parsed.Host && text != "https://"+parsed.Host) {
		return false
	}
	return domainPattern.MatchString(parsed.Hostname()) || net.ParseIP(parsed.Hostname()) != nil
}

// publicURL returns the address at which clients reach the S3 endpoint. Its host name is empty if the endpoint
// listens on all of this machine's addresses and no flag names one.
func (f S3Flags) publicURL(scheme string, listener net.Listener) url.URL {
	if scheme, host, given := strings.Cut(strings.TrimSuffix(f.S3URL, "/"), "://"); given {
		return url.URL{Scheme: scheme, Host: host}
	}
	address := listener.Addr().(*net.TCPAddr)
	host := f.S3Domain
	if host == "" && !address.IP.IsUnspecified() {
		host = address.IP.String()
	}
	return url.URL{Scheme: scheme, Host: net.JoinHostPort(host, strconv.Itoa(address.Port))}
}
