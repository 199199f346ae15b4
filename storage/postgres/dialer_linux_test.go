package postgres

import (
	"net"
	"testing"

	"golang.org/x/sys/unix"
)

func TestAServerThatFallsSilentIsGivenUpInHalfAMinute(t *testing.T) {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	conn, err := newDialer().DialContext(t.Context(), "tcp", listener.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	socket, err := conn.(*net.TCPConn).File()
	if err != nil {
		t.Fatal(err)
	}
	defer socket.Close()
	if limit, err := unix.GetsockoptInt(int(socket.Fd()), unix.IPPROTO_TCP, unix.TCP_USER_TIMEOUT); limit != 30_000 {
		t.Errorf("the kernel waits %d ms (%v)", limit, err)
	}
}
