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
	if info, err := os.Stat(path); err == nil && info.Size() > rotateLogAt {
		if err := os.Rename(path, path+".old"); err != nil {
			return nil, err
		}
	}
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

// excerpt returns what has been written since the file was opened.
func (l *serverLog) excerpt() string {
	text, _ := io.ReadAll(io.NewSectionReader(l, l.start, longestExcerpt))
	return strings.TrimSpace(string(text))
}
