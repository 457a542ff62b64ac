/* The module rulec._native: the C runtime's objects as capsules. A reader must not be given to two calls at once. */
#define Py_LIMITED_API 0x030A0000
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "rulec.h"

static PyObject *fail(rulec_error error) {
  PyErr_SetString(error.status == RULEC_NO_MEMORY ? PyExc_MemoryError : PyExc_ValueError, error.message);
  return NULL;
}

static void delete_table(PyObject *capsule) { rulec_table_delete(PyCapsule_GetPointer(capsule, "table")); }

static void delete_normalizer(PyObject *capsule) {
  rulec_normalizer_delete(PyCapsule_GetPointer(capsule, "normalizer"));
}

/* Its context keeps alive the files that it reads by. */
static void delete_reader(PyObject *capsule) {
  rulec_reader_delete(PyCapsule_GetPointer(capsule, "reader"));
  Py_XDECREF(PyCapsule_GetContext(capsule));
}

static PyObject *shipped(PyObject *module, PyObject *arguments) {
  const char *kind = NULL, *tag = NULL;
  (void)module;
  if (!PyArg_ParseTuple(arguments, "ss", &kind, &tag)) return NULL;
  rulec_file file = rulec_shipped(kind, tag);
  return Py_BuildValue("y#O", file.bytes, (Py_ssize_t)file.size, file.stands_in ? Py_True : Py_False);
}

static PyObject *new_table(PyObject *module, PyObject *arguments) {
  const char *bytes = NULL;
  Py_ssize_t size = 0;
  rulec_error error;
  (void)module;
  if (!PyArg_ParseTuple(arguments, "y#", &bytes, &size)) return NULL;
  rulec_table *table = rulec_table_new(bytes, (size_t)size, &error);
  if (!table) return fail(error);
  PyObject *capsule = PyCapsule_New(table, "table", delete_table);
  return Py_BuildValue("Nss", capsule, rulec_table_language(table), rulec_table_notation(table));
}

static PyObject *new_normalizer(PyObject *module, PyObject *arguments) {
  const char *bytes = NULL;
  Py_ssize_t size = 0;
  rulec_error error;
  (void)module;
  if (!PyArg_ParseTuple(arguments, "y#", &bytes, &size)) return NULL;
  rulec_normalizer *normalizer = rulec_normalizer_new(bytes, (size_t)size, &error);
  return normalizer ? PyCapsule_New(normalizer, "normalizer", delete_normalizer) : fail(error);
}

static void *unwrap(PyObject *capsule, const char *name) {
  return capsule == Py_None ? NULL : PyCapsule_GetPointer(capsule, name);
}

static PyObject *new_reader(PyObject *module, PyObject *arguments) {
  PyObject *table = NULL, *normalizer = NULL, *notation = NULL, *lexicon = NULL;
  rulec_options options = {0};
  rulec_error error;
  (void)module;
  if (!PyArg_ParseTuple(arguments, "OOOO!z", &table, &normalizer, &notation, &PyTuple_Type, &lexicon,
                        &options.separator))
    return NULL;
  options.table = unwrap(table, "table");
  options.normalizer = unwrap(normalizer, "normalizer");
  options.notation = unwrap(notation, "table");
  options.lexicon_size = (size_t)PyTuple_Size(lexicon);
  rulec_entry *entries = PyMem_Calloc(options.lexicon_size, sizeof *entries);
  if (!entries) return PyErr_NoMemory();
  for (size_t index = 0; index < options.lexicon_size && !PyErr_Occurred(); index++)
    PyArg_ParseTuple(PyTuple_GetItem(lexicon, (Py_ssize_t)index), "ss", &entries[index].word, &entries[index].phones);
  options.lexicon = entries;
  rulec_reader *reader = PyErr_Occurred() ? NULL : rulec_reader_new(&options, &error);
  PyMem_Free(entries);
  if (!reader) return PyErr_Occurred() ? NULL : fail(error);
  PyObject *capsule = PyCapsule_New(reader, "reader", delete_reader);
  if (capsule) PyCapsule_SetContext(capsule, Py_NewRef(arguments));
  return capsule;
}

static rulec_reader *read_call(PyObject *arguments, const char **text, Py_ssize_t *length) {
  PyObject *capsule = NULL, *string = NULL;
  if (!PyArg_ParseTuple(arguments, "OU", &capsule, &string)) return NULL;
  *text = PyUnicode_AsUTF8AndSize(string, length);
  return *text ? PyCapsule_GetPointer(capsule, "reader") : NULL;
}

static PyObject *transcribe(PyObject *module, PyObject *arguments) {
  const char *text = NULL;
  Py_ssize_t length = 0;
  size_t size = 0;
  rulec_error error;
  rulec_reader *reader = read_call(arguments, &text, &length);
  (void)module;
  if (!reader) return NULL;
  PyThreadState *thread = PyEval_SaveThread();
  const char *phones = rulec_transcribe(reader, text, (size_t)length, &size, &error);
  PyEval_RestoreThread(thread);
  return phones ? PyUnicode_FromStringAndSize(phones, (Py_ssize_t)size) : fail(error);
}

/* Counts code points from the place last asked for, which is near. */
typedef struct {
  const char *text;
  size_t byte;
  Py_ssize_t index;
} Cursor;

static Py_ssize_t index_at(Cursor *cursor, size_t byte) {
  while (cursor->byte < byte) cursor->index += (cursor->text[cursor->byte++] & 0xc0) != 0x80;
  while (cursor->byte > byte) cursor->index -= (cursor->text[--cursor->byte] & 0xc0) != 0x80;
  return cursor->index;
}

/* Gives the tuple, or NULL once an item is. */
static PyObject *with_item(PyObject *tuple, size_t index, PyObject *item) {
  if (item && PyTuple_SetItem(tuple, (Py_ssize_t)index, item) == 0) return tuple;
  Py_DECREF(tuple);
  return NULL;
}

static PyObject *word_tuple(const rulec_word *word, Cursor *cursor) {
  PyObject *phones = PyTuple_New((Py_ssize_t)word->phone_count);
  for (size_t index = 0; phones && index < word->phone_count; index++)
    phones = with_item(phones, index, PyUnicode_FromString(word->phones[index]));
  Py_ssize_t start = index_at(cursor, word->start);
  return Py_BuildValue("nnNs", start, index_at(cursor, word->end), phones, word->after);
}

static PyObject *sentence_tuple(const rulec_sentence *sentence, Cursor *cursor) {
  Py_ssize_t start = index_at(cursor, sentence->start);
  PyObject *words = PyTuple_New((Py_ssize_t)sentence->word_count);
  for (size_t index = 0; words && index < sentence->word_count; index++)
    words = with_item(words, index, word_tuple(&sentence->words[index], cursor));
  return Py_BuildValue("nnsN", start, index_at(cursor, sentence->end), sentence->phones, words);
}

static PyObject *sentences(PyObject *module, PyObject *arguments) {
  Cursor cursor = {0};
  Py_ssize_t length = 0;
  size_t count = 0;
  rulec_error error;
  rulec_reader *reader = read_call(arguments, &cursor.text, &length);
  (void)module;
  if (!reader) return NULL;
  PyThreadState *thread = PyEval_SaveThread();
  const rulec_sentence *found = rulec_sentences(reader, cursor.text, (size_t)length, &count, &error);
  PyEval_RestoreThread(thread);
  if (!found) return fail(error);
  PyObject *all = PyTuple_New((Py_ssize_t)count);
  for (size_t index = 0; all && index < count; index++)
    all = with_item(all, index, sentence_tuple(&found[index], &cursor));
  return all;
}

static PyMethodDef methods[] = {
    {"shipped", shipped, METH_VARARGS, NULL},
    {"table", new_table, METH_VARARGS, NULL},
    {"normalizer", new_normalizer, METH_VARARGS, NULL},
    {"reader", new_reader, METH_VARARGS, NULL},
    {"transcribe", transcribe, METH_VARARGS, NULL},
    {"sentences", sentences, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "rulec._native", .m_methods = methods};

PyMODINIT_FUNC PyInit__native(void) { return PyModuleDef_Init(&definition); }
