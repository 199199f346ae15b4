package recovery

import "strings"

// Cause is the kind of error that stopped a job.
type Cause string

// The causes. Their values are stored.
const (
	CodeRequired  Cause = "code-required"
	AccessDenied  Cause = "access-denied"
	QuotaExceeded Cause = "quota-exceeded"
	DiskFull      Cause = "disk-full"
	OtherCause    Cause = "other"
)

// formatOneMessages holds the starts of the messages that format 1 stored without a cause.
// They are part of that format, and must stay as they are when today's messages are reworded.
var formatOneMessages = map[Cause]string{
	CodeRequired:  "the bucket has MFA Delete on, so this needs a fresh code",
	AccessDenied:  "access is denied",
	QuotaExceeded: "the bucket's quota is used up",
	DiskFull:      "the server's disk is full",
}

// StoppedBy returns the cause of the job's error, or "" if it has none.
func (j *Job) StoppedBy() Cause {
	if j.Cause != "" || j.Error == "" {
		return j.Cause
	}
	for cause, message := range formatOneMessages {
		if strings.HasPrefix(j.Error, message) {
			return cause
		}
	}
	return OtherCause
}
