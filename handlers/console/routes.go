package console

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"
)

// Route is one of the console's addresses.
type Route struct {
	Method, Path string
	// Public routes answer without a sign-in.
	Public bool
	// orAnonymous routes also serve what is public to someone who is not signed in.
	orAnonymous bool
	// streams is set where the body is content, not a form.
	streams bool
	handle  func(*console, echo.Context) error
}

// Routes lists every route, so that a test can try them all.
func Routes() []Route { return slices.Clone(routes) }

const (
	get  = http.MethodGet
	put  = http.MethodPut
	post = http.MethodPost
)

var routes = slices.Concat(
	accountRoutes, adminRoutes, bucketRoutes, browseRoutes, changeRoutes, uploadRoutes, objectRoutes, recoveryRoutes,
	activityRoutes, accessRoutes,
)
