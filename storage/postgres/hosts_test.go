package postgres

import (
	"testing"

	"github.com/lib/pq"
)

func TestAListOfHostsIsReadAsLibpqReadsIt(t *testing.T) {
	config, err := pq.NewConfig(spellOutHosts("postgres://ada:p%2Cw@one:6000,[::1]:6001,three/cairn?sslmode=disable"))
	if err != nil || config.Host != "one" || config.Port != 6000 || config.Password != "p,w" || config.Database != "cairn" || config.SSLMode != "disable" ||
		len(config.Multi) != 2 || config.Multi[0].Host != "::1" || config.Multi[0].Port != 6001 || config.Multi[1].Port != 5432 {
		t.Errorf("got %+v, %v", config, err)
	}
	for _, plain := range []string{"postgres://ada:p,w@one/cairn", "host=a,b port=1,2", "postgres:///cairn?host=a,b"} {
		if got := spellOutHosts(plain); got != plain {
			t.Errorf("%s became %s", plain, got)
		}
	}
}
