package faults_test

import (
	"bytes"
	"errors"
	"io"
	"net/http"
)

// beginUpload returns once the server is reading the body, with all but its last byte sent.
func (n *node) beginUpload(target string, content []byte) (finish func() error, err error) {
	body, sender := io.Pipe()
	n.t.Cleanup(func() { _ = body.Close() })
	done := make(chan error, 1)
	go func() {
		_, err := n.send(n.request(http.MethodPut, target, body, len(content), "Expect", "100-continue"))
		done <- err
	}()
	last := len(content) - 1
	if _, err := sender.Write(content[:last]); err != nil {
		return nil, errors.Join(<-done, err)
	}
	return func() error {
		_, err := sender.Write(content[last:])
		return errors.Join(err, sender.Close(), <-done)
	}, nil
}

// tooLongToBuffer is more than the sockets between a server and a client that does not read can hold.
const tooLongToBuffer = 24 << 20

// beginDownload returns once the reply has begun. finish reads as much as it is given to compare with.
func (n *node) beginDownload(target string) (finish func(start []byte) error, err error) {
	response, err := n.client.Do(n.request(http.MethodGet, target, nil, 0)) //nolint:bodyclose // finish closes it
	if err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, errors.Join(reply{status: response.StatusCode}, response.Body.Close())
	}
	return func(start []byte) error {
		defer response.Body.Close()
		got := make([]byte, len(start))
		if _, err := io.ReadFull(response.Body, got); err != nil || bytes.Equal(got, start) {
			return err
		}
		return errors.New("the download gave other bytes")
	}, nil
}
