package postgres

import (
	"database/sql"
	"database/sql/driver"
	"errors"
	"net"
	"syscall"

	"github.com/lib/pq"
	"github.com/lib/pq/pqerror"
)

// IsUnavailable reports whether err, from a database call, means that the
// server cannot be reached, or takes no writes, for now.
// If the call was a commit, its outcome is unknown.
func IsUnavailable(err error) bool {
	if _, unconnected := errors.AsType[connectError](err); unconnected {
		return true
	}
	if refusal := pq.As(err); refusal != nil {
		switch refusal.Code {
		case pqerror.AdminShutdown, pqerror.CrashShutdown, pqerror.CannotConnectNow, pqerror.TooManyConnections, pqerror.ReadOnlySQLTransaction:
			return true
		case pqerror.ProtocolViolation: // It belongs to the class of connection errors, but means a fault in the query.
			return false
		}
		return refusal.Code.Class() == pqerror.ClassConnectionException
	}
	_, network := errors.AsType[*net.OpError](err)
	return network || errors.Is(err, driver.ErrBadConn) || errors.Is(err, sql.ErrConnDone) || errors.Is(err, ErrCommitsStuck)
}

// connectError is any failure to get a connection. During a failover, that includes finding only standbys.
type connectError struct{ error }

func (e connectError) Unwrap() error { return e.error }

// IsDiskFull reports whether err means that the database's disk, or a local
// one, has no room.
func IsDiskFull(err error) bool {
	return pq.As(err, pqerror.DiskFull) != nil || errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT)
}
