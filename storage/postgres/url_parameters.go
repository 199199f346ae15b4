package postgres

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// parameter says what Cairn does with one of libpq's connection parameters.
type parameter struct {
	// variable is read if neither the connection string nor its service gives the parameter.
	variable string
	// values, if set, are the only values that Cairn can honour. With neither values nor advice, any value is
	// accepted. With advice alone, the parameter is refused.
	values []string
	// advice tells the user what to do about a value that is refused.
	advice string
}

const (
	useVerifyFull = "remove it, and use sslmode=verify-full to be sure of the server"
	usePassword   = "remove it, and sign in with a password or a client certificate"
	noRevocation  = "Cairn reads no revocation lists, so remove it, and trust only the server's own authority with sslrootcert"
)

var protocolVersions = []string{"3.0", "3.2", "latest"}

// knownParameters has every parameter of PostgreSQL 18's libpq, and those that lib/pq adds.
// A parameter that asks for a protection which Cairn lacks is refused, never ignored.
// Any name that is not here goes to the server as a setting.
var knownParameters = map[string]parameter{
	"host":                      {variable: "PGHOST"},
	"hostaddr":                  {variable: "PGHOSTADDR"},
	"port":                      {variable: "PGPORT"},
	"dbname":                    {variable: "PGDATABASE"},
	"database":                  {},
	"user":                      {variable: "PGUSER"},
	"password":                  {variable: "PGPASSWORD"},
	"passfile":                  {variable: "PGPASSFILE"},
	"service":                   {variable: "PGSERVICE"},
	"options":                   {variable: "PGOPTIONS"},
	"application_name":          {variable: "PGAPPNAME"},
	"fallback_application_name": {},
	"connect_timeout":           {variable: "PGCONNECT_TIMEOUT"},
	"keepalives":                {},
	"keepalives_idle":           {},
	"keepalives_interval":       {},
	"keepalives_count":          {},
	"tcp_user_timeout":          {},
	"load_balance_hosts":        {variable: "PGLOADBALANCEHOSTS", values: []string{"disable", "random"}},
	"min_protocol_version":      {variable: "PGMINPROTOCOLVERSION", values: protocolVersions},
	"max_protocol_version":      {variable: "PGMAXPROTOCOLVERSION", values: protocolVersions},
	"target_session_attrs": {
		variable: "PGTARGETSESSIONATTRS", values: []string{"any", "read-write", "primary", "prefer-standby"},
		advice: "Cairn needs the primary, so remove it",
	},
	"replication": {values: []string{"0", "false", "off", "no"}, advice: "Cairn needs an ordinary connection, so remove it"},

	"sslmode":                  {variable: "PGSSLMODE", values: []string{"disable", "allow", "prefer", "require", "verify-ca", "verify-full"}},
	"ssl":                      {values: []string{"true"}, advice: "use sslmode instead"},
	"requiressl":               {variable: "PGREQUIRESSL", values: []string{"0", "1"}},
	"sslnegotiation":           {variable: "PGSSLNEGOTIATION", values: []string{"postgres", "direct"}},
	"sslrootcert":              {variable: "PGSSLROOTCERT"},
	"sslcert":                  {variable: "PGSSLCERT"},
	"sslkey":                   {variable: "PGSSLKEY"},
	"sslinline":                {},
	"sslsni":                   {variable: "PGSSLSNI"},
	"ssl_min_protocol_version": {variable: "PGSSLMINPROTOCOLVERSION", values: tlsVersions},
	"ssl_max_protocol_version": {variable: "PGSSLMAXPROTOCOLVERSION", values: tlsVersions},
	"sslcertmode": {
		variable: "PGSSLCERTMODE", values: []string{"allow", "disable"},
		advice: "remove it, and Cairn sends its certificate whenever the server asks",
	},
	"sslpassword":   {advice: "remove it, and give sslkey a copy of the key without a passphrase, as made by openssl pkey"},
	"sslcrl":        {variable: "PGSSLCRL", advice: noRevocation},
	"sslcrldir":     {variable: "PGSSLCRLDIR", advice: noRevocation},
	"sslkeylogfile": {advice: "remove it"},

	"channel_binding":     {variable: "PGCHANNELBINDING", values: []string{"disable", "prefer"}, advice: useVerifyFull},
	"gssencmode":          {variable: "PGGSSENCMODE", values: []string{"disable", "prefer"}, advice: useVerifyFull},
	"require_auth":        {variable: "PGREQUIREAUTH", advice: useVerifyFull},
	"requirepeer":         {variable: "PGREQUIREPEER", advice: "remove it, and keep the socket in a directory that only the server's user can write to"},
	"scram_client_key":    {advice: usePassword},
	"scram_server_key":    {advice: usePassword},
	"oauth_issuer":        {advice: usePassword},
	"oauth_client_id":     {advice: usePassword},
	"oauth_client_secret": {advice: usePassword},
	"oauth_scope":         {advice: usePassword},

	// These have no effect. Cairn chooses its own formats, and uses neither Kerberos nor TLS compression.
	"client_encoding":                {},
	"datestyle":                      {},
	"tz":                             {},
	"geqo":                           {},
	"binary_parameters":              {},
	"disable_prepared_binary_result": {},
	"sslcompression":                 {},
	"krbsrvname":                     {},
	"krbspn":                         {},
	"gsslib":                         {},
	"gssdelegation":                  {},
}

var tlsVersions = []string{"TLSv1", "TLSv1.0", "TLSv1.1", "TLSv1.2", "TLSv1.3"}

// check refuses a value that Cairn cannot honour. The argument source tells the user where the value came from.
func (p parameter) check(source, value string) error {
	if value == "" || slices.Contains(p.values, value) {
		return nil
	}
	switch {
	case p.values == nil && p.advice == "":
		return nil
	case p.values == nil:
		return fmt.Errorf("%s is not supported: %s", source, p.advice)
	case p.advice == "":
		return fmt.Errorf("%s must be one of %s", source, strings.Join(p.values, ", "))
	}
	return fmt.Errorf("%s is supported only as %s: %s", source, strings.Join(p.values, ", "), p.advice)
}

// resolveParameters takes each parameter from the connection string, or else its service, or else its variable.
func resolveParameters(connectionString string) (parameters, error) {
	given, err := parseConnectionString(connectionString)
	if err != nil {
		return nil, err
	}
	if err := given.addService(); err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(knownParameters)) {
		known := knownParameters[name]
		source := name
		if _, found := given[name]; !found && known.variable != "" {
			source = "the variable " + known.variable
			given[name] = readVariable(known.variable)
		}
		if err := known.check(source, given[name]); err != nil {
			return nil, err
		}
	}
	return given, nil
}

func readVariable(name string) string {
	// lib/pq misspells these two, so a site may rely on the wrong spelling.
	switch name {
	case "PGSSLMAXPROTOCOLVERSION":
		return cmp.Or(os.Getenv("SSLPGMAXPROTOCOLVERSION"), os.Getenv(name))
	case "PGSSLMINPROTOCOLVERSION":
		version := os.Getenv(name)
		if slices.Contains([]string{"TLSv1", "TLSv1.0", "TLSv1.1"}, version) {
			version = "TLSv1.2" // A variable that is meant for psql does not lower Cairn's minimum.
		}
		return cmp.Or(os.Getenv("SSLPGMINPROTOCOLVERSION"), version)
	}
	return os.Getenv(name)
}

func (p parameters) addService() error {
	service := cmp.Or(p["service"], os.Getenv("PGSERVICE"))
	if service == "" {
		return nil
	}
	defined, err := findService(service)
	if err != nil {
		return err
	}
	for name, value := range defined {
		given, found := p[name]
		if !found {
			p[name] = value
		} else if given != value && isTLSParameter(name) {
			// libpq would take one and lib/pq the other, and either may be the weaker.
			return fmt.Errorf("%s differs from that of the service %q: remove one", name, service)
		}
	}
	return nil
}

func findService(service string) (parameters, error) {
	home, _ := os.UserHomeDir() // Without one, the file is not found.
	paths := []string{cmp.Or(os.Getenv("PGSERVICEFILE"), filepath.Join("/", home, ".pg_service.conf"))}
	if dir := os.Getenv("PGSYSCONFDIR"); dir != "" {
		paths = append(paths, filepath.Join(dir, "pg_service.conf"))
	}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
		defined, err := parseService(string(content), service)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if defined != nil {
			return defined, nil
		}
	}
	return nil, fmt.Errorf("the service %q is not in %s: name its file in PGSERVICEFILE", service, strings.Join(paths, " or "))
}

// parseService returns nil if the file has no such section.
func parseService(content, service string) (defined parameters, err error) {
	for index, line := range strings.Split(content, "\n") {
		line = strings.TrimSpace(line)
		isHeading := strings.HasPrefix(line, "[")
		switch {
		case isHeading && defined != nil:
			return defined, nil
		case isHeading && strings.Trim(line, "[] ") == service:
			defined = parameters{}
		case defined != nil && line != "" && !strings.HasPrefix(line, "#"):
			name, value, found := strings.Cut(line, "=")
			if !found {
				return nil, fmt.Errorf("line %d is not NAME=VALUE", index+1)
			}
			defined[strings.TrimSpace(name)] = strings.TrimSpace(value)
		}
	}
	return defined, nil
}
