package postgres

import (
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// limitRetransmission returns a dialer's Control function that sets TCP_USER_TIMEOUT. That covers a
// connection with unacknowledged data, which gets no keep-alive probes.
func limitRetransmission(limit time.Duration) func(network, address string, conn syscall.RawConn) error {
	return func(network, _ string, conn syscall.RawConn) error {
		if network == "unix" {
			return nil
		}
		return conn.Control(func(fd uintptr) {
			// Where a sandbox lacks the option, the system's own limit of some 15 minutes applies.
			_ = unix.SetsockoptInt(int(fd), unix.IPPROTO_TCP, unix.TCP_USER_TIMEOUT, int(limit.Milliseconds()))
		})
	}
}
