package postgres

import (
	"errors"
	"io"
	"os"
	"strings"
)

const (
	rotateLogAt    = 16 << 20
	longestExcerpt = 4 << 10
)

// serverLog is the file that PostgreSQL writes to, from one start onwards.
type serverLog struct {
	*os.File
	start int64
}

func openServerLog(path string) (*serverLog, error) {
	rotateServerLog(path)
	file, err := os.OpenFile(path, os.O_RDWR|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return nil, err
	}
	start, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return &serverLog{file, start}, nil
}

// rotateServerLog moves a long log's text to a second file, in place of the older text there.
// It copies and truncates, since a running server keeps the file open. It ignores errors, which are no
// reason to stop the server.
func rotateServerLog(path string) {
	if info, err := os.Stat(path); err != nil || info.Size() <= rotateLogAt {
		return
	}
	if text, err := os.ReadFile(path); err == nil {
		_ = os.WriteFile(path+".old", text, 0o600)
	}
	_ = os.Truncate(path, 0)
}

// excerpt returns what has been written since the file was opened.
func (l *serverLog) excerpt() string {
	text, _ := io.ReadAll(io.NewSectionReader(l, l.start, longestExcerpt))
	return strings.TrimSpace(string(text))
}
