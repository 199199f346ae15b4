package postgres

import (
	"errors"
	"fmt"
	"net"
	"net/url"
	"regexp"
	"strings"
)

// No error in this file quotes the connection string, since any part of a malformed one may be the password.
var (
	errBadURL      = errors.New("expected postgres://USER:PASSWORD@HOST:PORT/NAME, with special characters percent-encoded")
	errBadKeywords = errors.New("expected postgres://USER:PASSWORD@HOST:PORT/NAME, or pairs such as host=HOST dbname=NAME with single quotes around a value that has spaces")
)

// parameters are libpq's connection parameters, by name.
type parameters map[string]string

// parseConnectionString reads either of libpq's two forms.
// The driver's own parser takes fewer URLs than psql, and fails on variables that psql takes.
func parseConnectionString(text string) (parameters, error) {
	for _, scheme := range []string{"postgres://", "postgresql://"} {
		if rest, found := strings.CutPrefix(text, scheme); found {
			return parseURL(rest)
		}
	}
	return parseKeywords(text)
}

var (
	keywordPair   = regexp.MustCompile(`(?s)^([\w.]+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|((?:[^\s'\\]|\\.)(?:[^\s\\]|\\.)*)|$)\s*`)
	keywordEscape = regexp.MustCompile(`(?s)\\(.)`)
)

func parseKeywords(text string) (parameters, error) {
	given := parameters{}
	text = strings.TrimLeft(text, " \t\r\n")
	for text != "" {
		pair := keywordPair.FindStringSubmatch(text)
		if pair == nil {
			return nil, errBadKeywords
		}
		given[pair[1]] = keywordEscape.ReplaceAllString(pair[2]+pair[3], "$1")
		text = text[len(pair[0]):]
	}
	return given, nil
}

// parseURL reads what follows the scheme.
func parseURL(text string) (parameters, error) {
	credentials, text := cutCredentials(text)
	text, query, _ := strings.Cut(text, "?")
	addresses, database, _ := strings.Cut(text, "/")
	user, password, _ := strings.Cut(credentials, ":")
	hosts, ports := splitAddresses(addresses)

	given := parameters{}
	for name, encoded := range map[string]string{"user": user, "password": password, "host": hosts, "port": ports, "dbname": database} {
		value, err := url.PathUnescape(encoded)
		if err != nil {
			return nil, errBadURL
		}
		if value != "" {
			given[name] = value
		}
	}
	if err := given.addQuery(query); err != nil {
		return nil, err
	}
	return given, nil
}

// cutCredentials cuts at the last @ before the path. An @ in the value of a parameter does not count.
func cutCredentials(text string) (credentials, rest string) {
	authority, _, _ := strings.Cut(text, "/")
	if start := strings.IndexByte(authority, '?'); start >= 0 && queryStart.MatchString(authority[start:]) {
		authority = authority[:start]
	}
	at := strings.LastIndexByte(authority, '@')
	if at < 0 {
		return "", text
	}
	return text[:at], text[at+1:]
}

var queryStart = regexp.MustCompile(`^\?\w+=`)

// splitAddresses turns HOST:PORT,HOST:PORT into a list of hosts and a list of ports.
func splitAddresses(addresses string) (hosts, ports string) {
	var hostList, portList []string
	for address := range strings.SplitSeq(addresses, ",") {
		host, port, err := net.SplitHostPort(address)
		if err != nil {
			host = strings.Trim(address, "[]")
		}
		hostList = append(hostList, host)
		portList = append(portList, port)
	}
	return strings.Join(hostList, ","), strings.Join(portList, ",")
}

// addQuery reads a plus sign as a space, and takes the first of a repeated parameter.
// libpq does neither, but existing URLs may rely on Cairn doing both.
func (p parameters) addQuery(query string) error {
	values, err := url.ParseQuery(strings.ReplaceAll(query, ";", "%3B"))
	if err != nil {
		return errBadURL
	}
	for name, repeats := range values {
		if isTLSParameter(name) && repeats[0] != repeats[len(repeats)-1] {
			return fmt.Errorf("%s is given twice, with different values: remove one", name)
		}
		if repeats[0] != "" {
			p[name] = repeats[0]
		}
	}
	return nil
}

func isTLSParameter(name string) bool { return strings.HasPrefix(name, "ssl") }
