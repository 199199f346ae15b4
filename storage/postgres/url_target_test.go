package postgres

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// withOnlyVariables hides the developer's own PG* variables and files.
func withOnlyVariables(t *testing.T, variables string) {
	t.Setenv("HOME", t.TempDir())
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "PG") {
			t.Setenv(name, "")
		}
	}
	for variable := range strings.FieldsSeq(variables) {
		name, value, _ := strings.Cut(variable, "=")
		t.Setenv(name, value)
	}
	services := "[other]\nhost=wrong\n\n[cairn]\n# A comment.\nhost = filed\nport=6000\nuser=ada\nsslmode=verify-full\n[last]\nport=1\n"
	if err := os.WriteFile(filepath.Join(os.Getenv("HOME"), ".pg_service.conf"), []byte(services), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestConnectionStringsAreReadAsLibpqReadsThem(t *testing.T) {
	for _, test := range []struct{ text, variables, want string }{
		{"postgres://ada:p%2Cw@one:6000,[::1]:6001,three/db?sslmode=require", "", "ada:p,w@one:6000/db require; ada:p,w@::1:6001/db require; ada:p,w@three:5432/db require"},
		{"postgresql://ada:a#b?c^+@@[::1]/d%20b", "", "ada:a#b?c^+@@::1:5432/d b "},
		{"postgres://ada@%2Frun%2Fpostgresql/db", "", "ada:@/run/postgresql:5432/db disable"},
		{"postgres://one?user=ada@example.com&host=two", "", "ada@example.com:@two:5432/ada@example.com "},
		{`host = one,two port=6000 user=ada password='it\'s a \\' dbname=d\ b`, "", `ada:it's a \@one:6000/d b ; ada:it's a \@two:6000/d b `},
		{"user=ada host=/run,remote sslmode=verify-full", "", "ada:@/run:5432/ada disable; ada:@remote:5432/ada verify-full"},
		{"user=ada sslrootcert=system", "", "ada:@localhost:5432/ada verify-full"},
		{"postgres://one/db", "PGHOST=two PGPORT=6000 PGUSER=ada PGPASSWORD=pw PGSSLMODE=verify-ca", "ada:pw@one:6000/db verify-ca"},
		{"service=cairn port=7000", "PGHOST=two PGDATABASE=db PGSSLMODE=disable", "ada:@filed:7000/db verify-full"},
		{"user=ada channel_binding=prefer", "PGCHANNELBINDING=require PGGSSENCMODE=disable PGREQUIRESSL=1 PGDATESTYLE=German", "ada:@localhost:5432/ada "},
	} {
		t.Run(test.text, func(t *testing.T) {
			withOnlyVariables(t, test.variables)
			parsed, err := parseTarget(test.text)
			var got []string
			for _, s := range parsed.servers {
				got = append(got, fmt.Sprintf("%s:%s@%s:%d/%s %s", s.User, s.Password, s.Host, s.Port, s.Database, s.SSLMode))
			}
			if err != nil || strings.Join(got, "; ") != test.want {
				t.Errorf("got %q and %v, want %q", got, err, test.want)
			}
		})
	}
}

func TestWhatCairnCannotHonourIsRefusedByNameWithoutShowingSecrets(t *testing.T) {
	for _, test := range []struct{ text, variables, want string }{
		{"channel_binding=require", "", "channel_binding is supported only as disable, prefer"},
		{"", "PGCHANNELBINDING=require", "the variable PGCHANNELBINDING"},
		{"gssencmode=require", "", "gssencmode"},
		{"require_auth=scram-sha-256", "", "require_auth"},
		{"", "PGSSLCRL=revoked.pem", "the variable PGSSLCRL"},
		{"sslpassword=secret", "", "without a passphrase"},
		{"sslcertmode=require", "", "sslcertmode"},
		{"sslmode=verify_full", "", "must be one of"},
		{"sslmode=prefer sslrootcert=system", "", "needs sslmode=verify-full"},
		{"sslmode=prefer", "PGREQUIRESSL=1", "allows a connection without TLS"},
		{"postgres://one/db?sslmode=require&sslmode=disable", "", "sslmode is given twice"},
		{"service=cairn sslmode=disable", "", "sslmode differs"},
		{"service=absent", "", "PGSERVICEFILE"},
		{"target_session_attrs=standby", "", "needs the primary"},
		{"host=a,b,c port=1,2", "", "each of the 3 servers"},
		{"keepalives_idle=soon", "", "keepalives_idle must be a whole number"},
		{"postgres://ada:secret/word@one/db", "", "%2F"},
		{"password=my secret", "", "single quotes"},
		{"password='secret", "", "single quotes"},
	} {
		t.Run(test.want, func(t *testing.T) {
			withOnlyVariables(t, test.variables)
			_, err := parseTarget(test.text)
			if err == nil || !strings.Contains(err.Error(), test.want) || strings.Contains(err.Error(), "secret") {
				t.Errorf("%s: got %v", test.text, err)
			}
		})
	}
}

// The names are those of PQconninfoOptions in PostgreSQL 18.
func TestNoParameterOfLibpqIsMistakenForASettingOfTheServer(t *testing.T) {
	for name := range strings.FieldsSeq(`service user password passfile channel_binding connect_timeout dbname host hostaddr port
		client_encoding options application_name fallback_application_name keepalives keepalives_idle keepalives_interval keepalives_count
		tcp_user_timeout sslmode sslnegotiation sslcompression sslcert sslkey sslcertmode sslpassword sslrootcert sslcrl sslcrldir sslsni
		requirepeer require_auth min_protocol_version max_protocol_version ssl_min_protocol_version ssl_max_protocol_version gssencmode
		krbsrvname gsslib gssdelegation replication target_session_attrs load_balance_hosts scram_client_key scram_server_key
		oauth_issuer oauth_client_id oauth_client_secret oauth_scope sslkeylogfile`) {
		if _, known := knownParameters[name]; !known {
			t.Errorf("%s is undecided", name)
		}
	}
}

func TestTLSAndKeepAliveParametersTakeEffect(t *testing.T) {
	withOnlyVariables(t, "PGSSLMINPROTOCOLVERSION=TLSv1.3")
	parsed, err := parseTarget("user=ada keepalives_idle=7 keepalives_count=2 work_mem=1MB sslrootcert=/absent/root.crt")
	if err != nil {
		t.Fatal(err)
	}
	if server := parsed.servers[0]; server.SSLMinProtocolVersion != "TLSv1.3" || len(server.Runtime) != 1 || server.Runtime["work_mem"] != "1MB" {
		t.Errorf("got %+v", server)
	}
	if probes := parsed.dialer.KeepAliveConfig; !probes.Enable || probes.Idle != 7*time.Second || probes.Count != 2 {
		t.Errorf("got %+v", probes)
	}
	if len(parsed.warnings) != 1 || !strings.Contains(parsed.warnings[0], "sslrootcert") {
		t.Errorf("the warnings are %q", parsed.warnings)
	}
}
