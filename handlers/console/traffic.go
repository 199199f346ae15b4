package console

import (
	"github.com/labstack/echo/v4"

	"cairn/handlers/meter"
)

// meteredKey names the bucket that a request counts towards, where its path does not.
const meteredKey = "metered bucket"

func (h *console) countTraffic(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		exchange, request := meter.Watch(c.Response().Writer, c.Request())
		c.Response().Writer = exchange
		c.SetRequest(request)
		defer func() { // Also when a download is broken off by a panic.
			bucket, named := c.Get(meteredKey).(string)
			if !named {
				bucket = c.Param("bucket")
			}
			h.store.Stats.CountRequest(bucket, exchange.In(), exchange.Out())
		}()
		return next(c)
	}
}
