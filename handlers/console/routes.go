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
	// streams is set where the body is content, not a form.
	streams bool
	handle  func(*console, echo.Context) error
}

// Routes lists every route, so that a test can try them all.
func Routes() []Route { return slices.Clone(routes) }

const (
	get  = http.MethodGet
	post = http.MethodPost
)

var routes = []Route{
	{Method: get, Path: "/static/:version/*", Public: true, handle: (*console).serveAsset},
	{Method: get, Path: "/setup", Public: true, handle: (*console).showSetup},
	{Method: post, Path: "/setup", Public: true, handle: (*console).completeSetup},
	{Method: get, Path: "/login", Public: true, handle: (*console).showSignIn},
	{Method: post, Path: "/login", Public: true, handle: (*console).signIn},
	{Method: post, Path: "/logout", handle: (*console).signOut},
	{Method: get, Path: "/account", handle: (*console).showAccount},
	{Method: post, Path: "/account/password", handle: (*console).changePassword},
	{Method: post, Path: "/account/sign-out", handle: (*console).endOtherSession},
}
