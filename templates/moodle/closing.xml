</quiz>
