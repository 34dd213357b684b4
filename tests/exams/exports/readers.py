"""Strict readers and graders for Moodle XML and Canvas QTI, which share nothing with the code that writes them."""

import base64
import html
import io
import re
import zipfile
from dataclasses import dataclass, field
from xml.etree import ElementTree

FRACTIONS = {0, 5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80}
FRACTIONS |= {83.33333, 90, 100}
NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
GAP = re.compile(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
ALTERNATIVE = re.compile(r"(=|%-?\d+%)(.+?)(?:(?<![\\&])#(.*))?", re.DOTALL)
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}
MANIFEST = {"": "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"}


@dataclass
class Field:
    """Each answer is (fraction, a text or a range or None for anything, feedback). The first that matches wins."""

    weight: float
    answers: list

    def grade(self, response):
        for fraction, match, feedback in self.answers:
            if match in (None, response) or (isinstance(match, tuple) and match[0] <= response <= match[1]):
                return fraction, feedback
        return 0, ""

    @property
    def options(self):
        return [match for _, match, _ in self.answers if isinstance(match, str)]


@dataclass
class Question:
    kind: str
    name: str
    text: str
    solution: str
    marks: float
    fields: list
    group: str = ""
    images: list = field(default_factory=list)
    tags: list = field(default_factory=list)


def plain(markup):
    """What a student sees of HTML, which must be well formed, with its mathematics between \\( and \\)."""
    root = ElementTree.fromstring(f"<div>{markup}</div>")
    assert not {element.tag for element in root.iter()} & {"script", "style", "math"}
    for text in root.itertext():
        for formula in re.findall(r"\\\((.*?)\\\)", text):
            assert re.sub(r"\\.", "", formula).count("{") == re.sub(r"\\.", "", formula).count("}")
        assert not re.search(r"\\[()\[\]]|\$\$", re.sub(r"\\\(.*?\\\)", "", text))
    return " ".join("".join(root.itertext()).replace("\u2060", "").split())


def _band(value, tolerance):
    assert re.fullmatch(NUMBER, value)
    assert re.fullmatch(NUMBER, tolerance)
    assert float(tolerance) >= 0
    return float(value) - float(tolerance), float(value) + float(tolerance)


def read_moodle(data):
    root, category, questions = ElementTree.fromstring(data.decode("utf-8")), None, []
    assert root.tag == "quiz"
    for element in root:
        assert element.tag == "question"
        if element.get("type") == "category":
            category = element.findtext("category/text")
            assert re.fullmatch(r"\$course\$/top(/([^/]|//)+)+", category)
        else:
            assert category
            questions.append(_moodle_question(element, category))
    assert len({(one.group, one.name) for one in questions}) == len(questions)
    return questions


def _moodle_question(element, category):
    kind, name, images = element.get("type"), element.findtext("name/text"), []
    assert 0 < len(name) <= 255
    for passage in (element.find("questiontext"), element.find("generalfeedback")):
        assert passage.get("format") == "html"
        files = {file.get("name"): file for file in passage.findall("file")}
        assert set(re.findall(r'src="(.*?)"', passage.findtext("text"))) == {f"@@PLUGINFILE@@/{one}" for one in files}
        assert all((file.get("path"), file.get("encoding")) == ("/", "base64") for file in files.values())
        images += [base64.b64decode(file.text, validate=True) for file in files.values()]
    text = element.findtext("questiontext/text")
    if kind == "cloze":
        fields = [_cloze_field(*gap) for gap in GAP.findall(text)]
        marks = sum(one.weight for one in fields)
    else:
        assert kind in ("numerical", "multichoice", "essay")
        assert kind != "numerical" or element.findtext("showunits") == "3"
        marks = float(element.findtext("defaultgrade"))
        fields = [Field(marks, [_moodle_answer(one, kind) for one in element.findall("answer")])] * (kind != "essay")
    assert all(one.answers and max(answer[0] for answer in one.answers) == 100 for one in fields)
    solution, tags = element.findtext("generalfeedback/text"), [tag.text for tag in element.findall("tags/tag/text")]
    return Question(kind, name, plain(GAP.sub("___", text)), plain(solution), marks, fields, category, images, tags)


def _moodle_answer(answer, kind):
    fraction, text = float(answer.get("fraction")), answer.findtext("text")
    assert abs(fraction) in FRACTIONS
    match = plain(text) if kind == "multichoice" else None if text == "*" else _band(text, answer.findtext("tolerance"))
    return fraction, match, plain(answer.findtext("feedback/text"))


def _cloze_field(weight, kind, inside):
    assert kind in ("NUMERICAL", "MCV")
    assert "<" not in inside
    answers = []
    for alternative in inside.split("~"):
        mark, *texts = ALTERNATIVE.fullmatch(alternative).groups("")
        assert not re.search(r"(?<![\\&])#", texts[1])
        text, feedback = (re.sub(r"\\([}#])", r"\1", html.unescape(one)) for one in texts)
        match = text if kind == "MCV" else None if text == "*" else _band(*text.split(":"))
        answers.append((100 if mark == "=" else int(mark.strip("%")), match, feedback))
    assert int(weight) > 0
    return Field(int(weight), answers)


def read_qti(data):
    package = zipfile.ZipFile(io.BytesIO(data))
    assert package.testzip() is None
    manifest = ElementTree.fromstring(package.read("imsmanifest.xml"))
    files = {}
    for resource in manifest.iterfind("resources/resource", MANIFEST):
        files.setdefault(resource.get("type"), []).append(resource.find("file", MANIFEST).get("href"))
    assert sorted(package.namelist()) == sorted(
        ["imsmanifest.xml", *(name for some in files.values() for name in some)]
    )
    (path,) = files["imsqti_xmlv1p2"]
    root = ElementTree.fromstring(package.read(path))
    meta = ElementTree.fromstring(package.read(path.rpartition("/")[0] + "/assessment_meta.xml"))
    assert root.tag == f"{{{QTI['']}}}questestinterop"
    assert meta.get("identifier") == root.find("assessment", QTI).get("ident")
    idents = [element.get("ident") for tag in ("item", "section") for element in root.iterfind(f".//{tag}", QTI)]
    assert len(set(idents)) == len(idents)
    images = {f"%24IMS-CC-FILEBASE%24/{name}": package.read(name) for name in files.get("webcontent", [])}
    questions, total = [], 0
    for group in root.iterfind("assessment/section/section", QTI):
        selection = group.find("selection_ordering/selection", QTI)
        assert selection.findtext("selection_number", None, QTI) == "1"
        total += float(selection.findtext("selection_extension/points_per_item", None, QTI))
        questions += [_qti_question(item, group.get("title"), images) for item in group.iterfind("item", QTI)]
    assert abs(total - float(meta.findtext("{*}points_possible"))) < 0.01
    return questions


def _qti_question(item, group, images):
    def material(element):
        text = element.find(".//mattext", QTI)
        assert text.get("texttype") == "text/html"
        return text.text

    about = {entry[0].text: entry[1].text for entry in item.iterfind("itemmetadata/qtimetadata/qtimetadatafield", QTI)}
    kind, marks = about["question_type"], float(about["points_possible"])
    assert kind in ("numerical_question", "multiple_choice_question", "essay_question")
    feedback = {one.get("ident"): material(one) for one in item.iterfind("itemfeedback", QTI)}
    conditions, answers = item.findall("resprocessing/respcondition", QTI), []
    assert {one.get("linkrefid") for one in item.iterfind(".//displayfeedback", QTI)} == set(feedback)
    for label in item.iterfind("presentation/response_lid/render_choice/response_label", QTI):
        assert not re.search("wrong|correct|solution|general|all", label.get("ident"))
        own = [one for one in conditions if one.findtext("conditionvar/varequal", None, QTI) == label.get("ident")]
        said = [feedback[link.get("linkrefid")] for one in own for link in one.iterfind("displayfeedback", QTI)]
        score = max([0, *(int(one.findtext("setvar", "0", QTI)) for one in own)])
        answers.append((score, plain(material(label)), plain("".join(said))))
    for condition in conditions if kind == "numerical_question" else ():
        assert item.find("presentation/response_str/render_fib", QTI).get("fibtype") == "Decimal"
        if low := condition.findtext(".//vargte", None, QTI):
            # Canvas takes every range as right, whatever score it sets.
            answers.append((100, (float(low), float(condition.findtext(".//varlte", None, QTI))), ""))
            assert condition.findtext("setvar", None, QTI) == "100"
    text, solution = material(item.find("presentation", QTI)), feedback["general_fb"]
    shown = [images[source] for source in re.findall(r'src="(.*?)"', text + solution)]
    fields = [Field(marks, answers)] if answers else []
    assert bool(fields) == (kind != "essay_question")
    return Question(kind, item.get("title"), plain(text), plain(solution), marks, fields, group, shown)
