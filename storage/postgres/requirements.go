package postgres

import (
	"errors"
	"fmt"
)

const oldestMajor = 15

const serverInfoQuery = `
	SELECT current_setting('server_version_num')::int / 10000 AS major,
	       current_setting('server_encoding') AS encoding,
	       current_setting('fsync')::bool AS fsync`

type serverInfo struct {
	Major    int
	Encoding string
	Fsync    bool
}

// checkRequirements returns an error if Cairn cannot keep its promises on this server.
func (s serverInfo) checkRequirements(throwaway bool) error {
	switch {
	case s.Major < oldestMajor:
		return fmt.Errorf("the database runs PostgreSQL %d, and Cairn needs %d or later", s.Major, oldestMajor)
	case s.Encoding != "UTF8":
		return fmt.Errorf("the database's encoding is %s, and Cairn needs UTF8: create it with ENCODING 'UTF8'", s.Encoding)
	case !s.Fsync && !throwaway:
		return errors.New("the database runs with fsync=off, so a power cut could lose acknowledged writes: turn fsync on")
	}
	return nil
}
