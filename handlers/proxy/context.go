package proxy

import (
	"net/http"

	"cairn/storage/access"
)

// ContextOf describes a request for a decision on access. The request must have passed through this package's handler,
// which sets its scheme to the one that the client used.
func ContextOf(r *http.Request) access.Context {
	return access.Context{Secure: r.URL.Scheme == "https", UserAgent: r.UserAgent(), Referer: r.Referer()}
}
