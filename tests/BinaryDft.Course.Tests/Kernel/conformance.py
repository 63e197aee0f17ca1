"""Jupyter's own conformance suite, with samples in C#. FrontTests runs it."""

import unittest

import jupyter_kernel_test


class CSharpKernel(jupyter_kernel_test.KernelTests):
    kernel_name = ".net-csharp"
    language_name = "C#"
    file_extension = ".cs"

    code_hello_world = 'Console.WriteLine("hello, world");'
    code_stderr = 'Console.Error.WriteLine("oops");'
    code_generate_error = 'throw new Exception("oops");'
    code_execute_result = [{"code": "6 * 7", "mime": "text/html"}]
    code_display_data = [{"code": 'HTML("<b>bold</b>").Display();', "mime": "text/html"}]
    completion_samples = [{"text": "data.Inv", "matches": ["Invert"]}]
    code_inspect_sample = "data.Invert"

    @classmethod
    def setUpClass(cls):
        """Loads the library and the compiler's services, which may outlast the suite's wait on a busy computer."""
        super().setUpClass()
        for code in ["#!import setup.dib", "var data = Models.A.Spectrum(2);"]:
            reply = cls.kc.execute_interactive(code, timeout=300, output_hook=lambda message: None)
            assert reply["content"]["status"] == "ok", reply["content"]
        cls.kc.inspect("data", reply=True, timeout=300)


if __name__ == "__main__":
    unittest.main(verbosity=2)
