"""The API's routes. Each module defines `routes`; a route names its inputs, calls a use case, and gives a resource."""
