package console

import (
	"github.com/labstack/echo/v4"

	"cairn/handlers/meter"
)

// meteredKey is where a handler leaves the name of the bucket that a request counts towards, if the path has none.
const meteredKey = "metered bucket"

func (h *console) countTraffic(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		exchange, request := meter.Watch(c.Response().Writer, c.Request())
		c.Response().Writer = exchange
		c.SetRequest(request)
		// Deferred, so that a download which is broken off by a panic is counted too.
		defer func() {
			bucket, named := c.Get(meteredKey).(string)
			if !named {
				bucket = c.Param("bucket")
			}
			h.store.Stats.CountRequest(bucket, exchange.In(), exchange.Out())
		}()
		return next(c)
	}
}
