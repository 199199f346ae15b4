package postgres

import (
	"cmp"
	"errors"
	"fmt"
	"net/netip"
	"os"
	"os/user"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/lib/pq"
	"github.com/lib/pq/pqerror"
)

// target is the servers that a connection string names, and how to reach them.
type target struct {
	// servers has one entry for each host.
	servers []pq.Config
	// shuffle tries them in random order.
	shuffle bool
	dialer  *dialer
	// setupTimeout bounds the first query on each connection.
	setupTimeout time.Duration
	// warnings name the protections that the user seems to have asked for, but that are not in force.
	warnings []string
}

// parseTarget reads a URL or keyword string as psql does, with the service file and the PG* variables.
func parseTarget(connectionString string) (target, error) {
	given, err := resolveParameters(connectionString)
	if err != nil {
		return target{}, err
	}
	shared, err := given.sharedConfig()
	if err != nil {
		return target{}, err
	}
	parsed := target{shuffle: given["load_balance_hosts"] == "random", setupTimeout: poolerTimeout}
	parsed.servers, err = given.servers(shared)
	if err != nil {
		return target{}, err
	}
	parsed.dialer, err = given.dialer()
	if err != nil {
		return target{}, err
	}
	if slices.ContainsFunc(parsed.servers, func(server pq.Config) bool { return server.SSLMode != pq.SSLModeDisable }) {
		parsed.warnings = tlsWarnings(shared)
	}
	return parsed, nil
}

// sharedConfig has everything but the address.
func (p parameters) sharedConfig() (pq.Config, error) {
	config := pq.Config{
		User:               p["user"],
		Password:           p["password"],
		Passfile:           p["passfile"],
		Options:            p["options"],
		ApplicationName:    cmp.Or(p["application_name"], p["fallback_application_name"]),
		MinProtocolVersion: pq.ProtocolVersion(cmp.Or(p["min_protocol_version"], "3.0")),
		MaxProtocolVersion: pq.ProtocolVersion(cmp.Or(p["max_protocol_version"], p["min_protocol_version"], "3.0")),
		ClientEncoding:     "UTF8",
		Datestyle:          "ISO, MDY",
		Runtime:            map[string]string{},
	}
	if config.User == "" {
		account, err := user.Current()
		if err != nil {
			return config, fmt.Errorf("it names no user, and this process has no user name: %w", err)
		}
		config.User = account.Username
	}
	config.Database = cmp.Or(p["database"], p["dbname"], config.User)
	seconds, err := p.number("connect_timeout")
	if err != nil {
		return config, err
	}
	config.ConnectTimeout = time.Duration(seconds) * time.Second
	for name, value := range p {
		if _, known := knownParameters[name]; !known {
			config.Runtime[name] = value
		}
	}
	return config, p.configureTLS(&config)
}

// number reads a whole-number parameter. It returns 0 for one that is absent or negative.
func (p parameters) number(name string) (int, error) {
	if p[name] == "" {
		return 0, nil
	}
	value, err := strconv.ParseInt(strings.TrimSpace(p[name]), 10, 32)
	if err != nil {
		return 0, fmt.Errorf("%s must be a whole number", name)
	}
	return max(int(value), 0), nil
}

func isOn(value string) bool {
	return slices.Contains([]string{"1", "t", "true", "yes", "on"}, strings.ToLower(value))
}

// configureTLS sets the TLS options. An absent sslmode stays empty, which makes the driver require TLS,
// although psql would connect without it.
func (p parameters) configureTLS(config *pq.Config) error {
	config.SSLMode = pq.SSLMode(p["sslmode"])
	config.SSLNegotiation = pq.SSLNegotiation(p["sslnegotiation"])
	config.SSLRootCert = p["sslrootcert"]
	config.SSLCert = p["sslcert"]
	config.SSLKey = p["sslkey"]
	config.SSLInline = isOn(p["sslinline"])
	config.SSLSNI = p["sslsni"] == "" || isOn(p["sslsni"])
	config.SSLMinProtocolVersion = tlsVersion(p["ssl_min_protocol_version"])
	config.SSLMaxProtocolVersion = tlsVersion(p["ssl_max_protocol_version"])
	if p["sslcertmode"] == "disable" {
		config.SSLCert = noCertificate
	}
	if config.SSLRootCert == "system" {
		config.SSLMode = cmp.Or(config.SSLMode, pq.SSLModeVerifyFull)
		if config.SSLMode != pq.SSLModeVerifyFull {
			return errors.New("sslrootcert=system needs sslmode=verify-full")
		}
	}
	if !slices.Contains([]pq.SSLMode{pq.SSLModeDisable, pq.SSLModeAllow, pq.SSLModePrefer}, config.SSLMode) {
		return nil
	}
	if p["ssl"] == "true" || p["requiressl"] == "1" || config.SSLNegotiation == pq.SSLNegotiationDirect {
		return fmt.Errorf("sslmode=%s allows a connection without TLS, but ssl, requiressl or sslnegotiation asks for it: remove one", config.SSLMode)
	}
	return nil
}

// noCertificate is a path that cannot exist. With an empty one, the driver would send the default certificate.
const noCertificate = os.DevNull + "/none"

func tlsVersion(name string) pq.SSLProtocolVersion {
	if name == "TLSv1" {
		return pq.SSLProtocolVersionTLS10
	}
	return pq.SSLProtocolVersion(name)
}

func tlsWarnings(config pq.Config) (warnings []string) {
	if config.SSLInline {
		return nil
	}
	exists := func(path ...string) bool {
		_, err := os.Stat(filepath.Join(path...))
		return err == nil
	}
	home, _ := os.UserHomeDir() // Without one, there are no default files.
	if root := config.SSLRootCert; root != "" && root != "system" && !exists(root) {
		warnings = append(warnings, "the file that sslrootcert names is missing, so the database's certificate cannot be checked")
	}
	if config.SSLMode == pq.SSLModeVerifyCA && config.SSLRootCert == "" && !exists(home, ".postgresql", "root.crt") {
		warnings = append(warnings, "sslmode=verify-ca without sslrootcert accepts any public certificate: use verify-full")
	}
	if exists(home, ".postgresql", "root.crl") {
		warnings = append(warnings, "Cairn does not read the revocation list ~/.postgresql/root.crl")
	}
	return warnings
}

// servers pairs the lists of hosts, addresses and ports.
func (p parameters) servers(shared pq.Config) ([]pq.Config, error) {
	count := max(strings.Count(p["host"], ","), strings.Count(p["hostaddr"], ",")) + 1
	lists := map[string][]string{}
	for _, name := range []string{"host", "hostaddr", "port"} {
		list := strings.Split(p[name], ",")
		if p[name] == "" || name == "port" && len(list) == 1 {
			list = slices.Repeat(list, count)
		}
		if len(list) != count {
			return nil, fmt.Errorf("%s must have one entry for each of the %d servers", name, count)
		}
		lists[name] = list
	}
	servers := make([]pq.Config, count)
	for i := range servers {
		server, err := withAddress(shared, lists["host"][i], lists["hostaddr"][i], lists["port"][i])
		if err != nil {
			return nil, err
		}
		servers[i] = server
	}
	return servers, nil
}

func withAddress(config pq.Config, host, address, port string) (pq.Config, error) {
	number, err := strconv.ParseUint(cmp.Or(port, "5432"), 10, 16)
	if err != nil {
		return config, errors.New("port must be a number up to 65535; if the password has a / in it, write that as %2F")
	}
	config.Port = uint16(number)
	config.Host = cmp.Or(host, "localhost")
	if address == "" {
		if filepath.IsAbs(host) || strings.HasPrefix(host, "@") {
			config.SSLMode = pq.SSLModeDisable // PostgreSQL speaks no TLS on a socket.
		}
		return config, nil
	}
	config.Hostaddr, err = netip.ParseAddr(address)
	if err != nil {
		return config, errors.New("hostaddr must be a numeric IP address")
	}
	return config, nil
}

// dialer returns a dialer with the given keep-alive parameters. It keeps Cairn's default for any that is
// absent or 0.
func (p parameters) dialer() (*dialer, error) {
	numbers := map[string]int{}
	for _, name := range []string{"keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count", "tcp_user_timeout"} {
		number, err := p.number(name)
		if err != nil {
			return nil, err
		}
		numbers[name] = number
	}
	d := newDialer()
	probes := &d.KeepAliveConfig
	probes.Idle = cmp.Or(time.Duration(numbers["keepalives_idle"])*time.Second, probes.Idle)
	probes.Interval = cmp.Or(time.Duration(numbers["keepalives_interval"])*time.Second, probes.Interval)
	probes.Count = cmp.Or(numbers["keepalives_count"], probes.Count)
	if p["keepalives"] != "" && numbers["keepalives"] == 0 {
		probes.Enable = false
		d.KeepAlive = -1
	}
	if limit := numbers["tcp_user_timeout"]; limit > 0 {
		d.Control = limitRetransmission(time.Duration(limit) * time.Millisecond)
	}
	return d, nil
}

// withAdvice adds to a connection's error what to change, in the cases where psql might connect although
// Cairn cannot.
func withAdvice(err error, server pq.Config) error {
	switch {
	case errors.Is(err, pq.ErrSSLNotSupported) && server.SSLMode == "":
		return fmt.Errorf("%w: Cairn requires TLS unless told otherwise, so turn it on there, or add sslmode=disable if you trust the network", err)
	case errors.Is(err, pq.ErrSSLNotSupported):
		return fmt.Errorf("%w, and sslmode=%s requires it: turn it on there, or use sslmode=disable if you trust the network", err, server.SSLMode)
	case server.SSLNegotiation == pq.SSLNegotiationDirect && pq.As(err) == nil:
		return fmt.Errorf("%w (if the server is up, remove sslnegotiation=direct)", err)
	case strings.Contains(server.Password, " ") && pq.As(err, pqerror.InvalidPassword) != nil:
		return fmt.Errorf("%w (if the password has a + in it, write that as %%2B)", err)
	case server.Host == "localhost" && !server.Hostaddr.IsValid() && errors.Is(err, syscall.ECONNREFUSED):
		return fmt.Errorf("%w (to use a socket, name its directory, as in host=/var/run/postgresql)", err)
	}
	return err
}
