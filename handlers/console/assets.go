package console

import (
	"mime"
	"net/http"
	"path"

	"github.com/labstack/echo/v4"

	"cairn/static"
)

func (*console) serveAsset(c echo.Context) error {
	name := c.Param("*")
	content, err := static.Read(name)
	if err != nil {
		return echo.ErrNotFound
	}
	// Assets are public, and Chromium may ask for a page's icon after it has left for another origin.
	c.Response().Header().Set("Cross-Origin-Resource-Policy", "cross-origin")
	if c.Param("version") == static.Version() {
		c.Response().Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	return c.Blob(http.StatusOK, mime.TypeByExtension(path.Ext(name)), content)
}
