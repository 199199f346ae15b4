package observe

import (
	"context"
	"net/http"
	"testing"

	"cairn/storage/stats"
)

func TestOnlyTheServersOwnFaultsCountAsErrors(t *testing.T) {
	left, leave := context.WithCancel(t.Context())
	leave()
	for name, test := range map[string]struct {
		ctx   context.Context
		reply reply
		want  stats.Ending
	}{
		"a body with no status": {t.Context(), reply{completed: true}, stats.Served},
		"a missing key":         {t.Context(), reply{completed: true, status: http.StatusNotFound}, stats.Refused},
		"an unknown operation":  {t.Context(), reply{completed: true, status: http.StatusNotImplemented}, stats.Refused},
		"a rate limit":          {t.Context(), reply{completed: true, status: http.StatusServiceUnavailable, request: Request{Throttled: true}}, stats.Refused},
		"an outage":             {t.Context(), reply{completed: true, status: http.StatusServiceUnavailable}, stats.Failed},
		"a broken download":     {t.Context(), reply{status: http.StatusOK}, stats.Failed},
		"an abandoned download": {left, reply{status: http.StatusOK}, stats.Refused},
		"an abandoned upload":   {left, reply{completed: true, status: http.StatusInternalServerError}, stats.Refused},
	} {
		if got := test.reply.request.ending(test.reply.finalStatus(test.ctx)); got != test.want {
			t.Errorf("%s ends as %d, want %d", name, got, test.want)
		}
	}
}
