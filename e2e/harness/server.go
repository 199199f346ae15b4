package harness

import (
	"context"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
)

var (
	servingLine = regexp.MustCompile(`Cairn is serving at (\S+)\nIts S3 endpoint is at (\S+)\n`)
	setupLink   = regexp.MustCompile(`https?://\S+/setup\?\S+`)
)

// Server is a running `cairn serve`. It is stopped when the test ends.
type Server struct {
	*Site
	// URL is the console's address, without a trailing slash.
	URL string
	// S3URL is the S3 endpoint's address, likewise.
	S3URL string
	// SetupLink is what the latest start printed; it is empty once there is an admin.
	SetupLink string

	args    []string
	logPath string
	process *exec.Cmd
	exited  chan struct{}
}

// Start serves a new site on a free port.
func Start(t testing.TB, args ...string) *Server {
	t.Helper()
	return NewSite(t).Serve(args...)
}

// Serve starts a server on free ports, and waits until it is ready.
func (s *Site) Serve(args ...string) *Server {
	s.t.Helper()
	server := &Server{Site: s, args: args, logPath: filepath.Join(s.t.TempDir(), "serve.log")}
	s.t.Cleanup(func() {
		defer server.Kill()
		if s.t.Failed() {
			s.t.Logf("the server's log ends:\n%s", server.logTail())
		}
		server.Stop()
		if _, race, found := strings.Cut(server.Log(), "WARNING: DATA RACE"); found { // A killed server has no exit status to say so.
			s.t.Errorf("the server had a data race:%.8000s", race)
		}
	})
	server.start("127.0.0.1:0", "127.0.0.1:0")
	return server
}

func (s *Server) start(address, s3Address string) {
	s.t.Helper()
	log, err := os.OpenFile(s.logPath, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	Must(s.t, err)
	defer log.Close()
	earlier := len(s.Log())
	process := s.command(context.Background(), slices.Concat([]string{"serve", "--listen", address, "--s3-listen", s3Address}, s.args)...)
	process.Stdout, process.Stderr = log, log
	Must(s.t, process.Start())
	exited := make(chan struct{})
	s.process, s.exited = process, exited
	go func() {
		_ = process.Wait()
		close(exited)
	}()
	WaitFor(s.t, "the server to start", func() bool { return !s.Running() || servingLine.MatchString(s.Log()[earlier:]) })
	if !s.Running() {
		s.t.Fatal("the server did not start")
	}
	output := s.Log()[earlier:]
	urls := servingLine.FindStringSubmatch(output)
	s.URL, s.S3URL, s.SetupLink = urls[1], urls[2], setupLink.FindString(output)
}

// Running reports whether the process lives.
func (s *Server) Running() bool {
	select {
	case <-s.exited:
		return false
	default:
		return s.process != nil
	}
}

// PID is the server's process id.
func (s *Server) PID() int { return s.process.Process.Pid }

// Stop sends SIGTERM, and requires a clean exit.
func (s *Server) Stop() {
	s.t.Helper()
	if s.Running() {
		s.Signal(syscall.SIGTERM)
		if code := s.Wait(); code != 0 {
			s.t.Errorf("the server stopped with status %d:\n%s", code, s.logTail())
		}
	}
}

// Kill is kill -9 for Cairn alone: its PostgreSQL lives on.
func (s *Server) Kill() {
	if s.Running() {
		s.Signal(syscall.SIGKILL)
		s.Wait()
	}
}

// Signal does not wait for the effect.
func (s *Server) Signal(signal syscall.Signal) { _ = s.process.Process.Signal(signal) }

// Wait returns the exit status once the process has ended.
func (s *Server) Wait() int {
	s.t.Helper()
	WaitFor(s.t, "the server to end", func() bool { return !s.Running() })
	return s.process.ProcessState.ExitCode()
}

// Restart stops the server if it runs, and starts it on the same ports.
func (s *Server) Restart() {
	s.t.Helper()
	s.Stop()
	s.start(s.Address(), s.S3Address())
}

// Address is the console's HOST:PORT.
func (s *Server) Address() string { return withoutScheme(s.URL) }

// S3Address is the S3 endpoint's HOST:PORT.
func (s *Server) S3Address() string { return withoutScheme(s.S3URL) }

func withoutScheme(url string) string {
	_, address, _ := strings.Cut(url, "://")
	return address
}

// Log is all that the server has printed, over every start.
func (s *Server) Log() string {
	content, _ := os.ReadFile(s.logPath)
	return string(content)
}

func (s *Server) logTail() string {
	log := s.Log()
	return log[max(0, len(log)-4096):]
}

// Status is the status of a GET of path, or 0 if there was no reply.
func (s *Server) Status(path string) int {
	s.t.Helper()
	request, err := http.NewRequestWithContext(s.t.Context(), http.MethodGet, s.URL+path, nil)
	Must(s.t, err)
	request.Close = true
	response, err := (&http.Client{Timeout: timeout}).Do(request)
	if err != nil {
		return 0
	}
	defer response.Body.Close()
	return response.StatusCode
}
