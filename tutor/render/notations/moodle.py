"""The XML of templates/moodle."""

from tutor.render.notations.lms import Xml

NOTATION = Xml()
