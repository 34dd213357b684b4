"""The XML of templates/qti."""

from tutor.render.notations.lms import Xml

NOTATION = Xml()
