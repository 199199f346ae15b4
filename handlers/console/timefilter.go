package console

import (
	"net/http"
	"time"
	_ "time/tzdata" // the viewer's zone must be known on a server without a zone database
)

var (
	errBadTime = refusal{http.StatusBadRequest, "write a time like 2026-12-21 14:05"}
	errBadZone = refusal{http.StatusBadRequest, "that time zone is unknown; use a name such as Europe/Paris"}
)

// parseMinute reads what a datetime-local field sends. An empty field is the zero time.
func parseMinute(text, zoneName string) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	zone, err := time.LoadLocation(zoneName)
	if err != nil {
		return time.Time{}, errBadZone
	}
	for _, layout := range []string{"2006-01-02T15:04", "2006-01-02 15:04"} {
		if t, err := time.ParseInLocation(layout, text, zone); err == nil {
			return t, nil
		}
	}
	return time.Time{}, errBadTime
}
