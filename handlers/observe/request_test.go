package observe

import (
	"context"
	"net/http"
	"testing"

	"cairn/storage"
)

func TestOnlyTheServersOwnFaultsCountAsErrors(t *testing.T) {
	left, leave := context.WithCancel(t.Context())
	leave()
	for name, test := range map[string]struct {
		ctx   context.Context
		reply reply
		want  storage.Ending
	}{
		"a body with no status": {t.Context(), reply{whole: true}, storage.Served},
		"a missing key":         {t.Context(), reply{whole: true, status: http.StatusNotFound}, storage.Refused},
		"an unknown operation":  {t.Context(), reply{whole: true, status: http.StatusNotImplemented}, storage.Refused},
		"a rate limit":          {t.Context(), reply{whole: true, status: http.StatusServiceUnavailable, request: Request{Throttled: true}}, storage.Refused},
		"an outage":             {t.Context(), reply{whole: true, status: http.StatusServiceUnavailable}, storage.Failed},
		"a broken download":     {t.Context(), reply{status: http.StatusOK}, storage.Failed},
		"an abandoned download": {left, reply{status: http.StatusOK}, storage.Refused},
		"an abandoned upload":   {left, reply{whole: true, status: http.StatusInternalServerError}, storage.Refused},
	} {
		if got := test.reply.request.ending(test.reply.finalStatus(test.ctx)); got != test.want {
			t.Errorf("%s ends as %d, want %d", name, got, test.want)
		}
	}
}
