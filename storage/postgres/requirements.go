package postgres

import (
	"errors"
	"fmt"
)

const oldestMajor = 15

const serverFactsQuery = `
	SELECT current_setting('server_version_num')::int / 10000 AS major,
	       current_setting('server_encoding') AS encoding,
	       current_setting('fsync')::bool AS fsync`

type serverFacts struct {
	Major    int
	Encoding string
	Fsync    bool
}

// suitability says why Cairn cannot keep its promises on this server, if so.
func (f serverFacts) suitability(throwaway bool) error {
	switch {
	case f.Major < oldestMajor:
		return fmt.Errorf("the database runs PostgreSQL %d, and Cairn needs %d or later", f.Major, oldestMajor)
	case f.Encoding != "UTF8":
		return fmt.Errorf("the database's encoding is %s, and Cairn needs UTF8: create it with ENCODING 'UTF8'", f.Encoding)
	case !f.Fsync && !throwaway:
		return errors.New("the database runs with fsync=off, so a power cut could lose acknowledged writes: turn fsync on")
	}
	return nil
}
