package s3

import (
	"net/http"
	"strings"
	"time"

	"cairn/storage"
)

func (c *call) list(header string) string { return strings.Join(c.r.Header.Values(header), ",") }

func (c *call) writeConditions() storage.Conditions {
	return storage.Conditions{IfMatch: c.list("If-Match"), IfNoneMatch: c.list("If-None-Match")}
}

// readConditions reads the four If- headers, each with a prefix. HTTP says to ignore a date that is not one.
func (c *call) readConditions(prefix string) storage.ReadConditions {
	date := func(name string) time.Time {
		text := c.header(prefix + name)
		if text == "" {
			return time.Time{}
		}
		at, _ := http.ParseTime(text)
		return at
	}
	return storage.ReadConditions{
		IfMatch: c.list(prefix + "If-Match"), IfNoneMatch: c.list(prefix + "If-None-Match"),
		IfModifiedSince: date("If-Modified-Since"), IfUnmodifiedSince: date("If-Unmodified-Since"),
	}
}
